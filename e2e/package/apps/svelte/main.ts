import { mount } from 'svelte';
import Host from './Host.svelte';
import Profile from './Profile.svelte';

const target = document.querySelector('main')!;
Object.assign(window, { host: location.search === '?host' ? mount(Host, { target }) : mount(Profile, { target }) });
