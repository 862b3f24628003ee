import { createApp } from 'vue';
import CustomerForm from './readme-example.vue';

createApp(CustomerForm, { id: 7, customer: { name: 'Al' } }).mount('main');
