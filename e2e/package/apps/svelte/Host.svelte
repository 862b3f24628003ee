<script lang="ts">
  import SchemaForm from './SchemaForm.svelte';

  /** For a test to change in place. */
  export const parent = $state({
    schema: {
      properties: {
        name: { type: 'string' },
        price: { type: 'number' },
        plan: { default: 'free' },
        tags: { type: 'array', items: { type: 'string' } },
      },
    },
    key: 1,
    value: { name: 'Ada', tags: ['a'] },
  });
</script>

<SchemaForm schema={parent.schema} recordKey={parent.key} bind:value={parent.value} />
<output>{JSON.stringify(parent.value)}</output>
