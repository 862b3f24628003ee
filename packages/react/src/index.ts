'use client';

export { SchemaForm, type SchemaFormProps } from './schema-form.js';
