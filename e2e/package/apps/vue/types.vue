<script setup lang="ts">
import { SchemaForm } from 'schema-form/vue';
import { ref, useTemplateRef } from 'vue';

const order = ref({ count: 1 });
const form = useTemplateRef('form');
</script>

<template>
  <SchemaForm ref="form" v-model="order" src="a.json" disabled @submit="(value) => value.count.toFixed()">
    <template #actions><button @click="form?.element?.requestSubmit()">Send</button></template>
  </SchemaForm>
  <!-- @vue-expect-error What is submitted has the model's type. -->
  <SchemaForm v-model="order" @submit="(value) => value.other" />
  <!-- @vue-expect-error Each option has its type. -->
  <SchemaForm show-errors="never" />
</template>
