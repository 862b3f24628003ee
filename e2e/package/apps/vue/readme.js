import { createApp } from 'vue';
import SignUp from './readme-example.vue';

createApp(SignUp).mount('main');
