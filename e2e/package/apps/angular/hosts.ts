import { JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import type { Validator } from 'schema-form';
import { SchemaForm } from './schema-form';

/** Has no schema until a test gives it one. */
@Component({
  selector: 'app-reactive',
  imports: [ReactiveFormsModule, SchemaForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="submits.push(form.status)">
      <schema-form [formControl]="control()" [schema]="schema()" [validator]="validator()" />
      <button>Save</button>
      <output>{{ control().status }}</output>
    </form>
  `,
})
export class ReactiveHost {
  readonly control = signal(new FormControl<unknown>(null));
  readonly form = new FormGroup({ user: this.control() });
  readonly schema = signal<object | undefined>(undefined);
  readonly validator = signal<Validator | undefined>(undefined);
  readonly submits: string[] = [];

  replaceControl(value: unknown): void {
    this.control.set(new FormControl(value));
  }
}

@Component({
  selector: 'app-template-driven',
  imports: [FormsModule, JsonPipe, SchemaForm],
  template: `
    <form>
      <schema-form name="user" [schema]="schema" [(ngModel)]="user" />
    </form>
    <schema-form [schema]="schema" [(ngModel)]="standalone" />
    <output>{{ [user(), standalone()] | json }}</output>
  `,
})
export class TemplateDrivenHost {
  readonly schema = { properties: { name: { type: 'string' }, plan: { default: 'free' } }, required: ['name'] };
  readonly user = signal<object>({ name: 'Ada' });
  readonly standalone = signal<object>({ name: 'Bob' });
}
