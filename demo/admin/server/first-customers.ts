import type { JsonObject } from 'schema-form/validator';
import type { Customer } from '../customer.js';

export const FIRST_CUSTOMERS: readonly (Customer & JsonObject)[] = [
  {
    id: '1',
    revision: 1,
    name: 'Harbour Books',
    email: 'orders@harbour.example',
    kind: 'company',
    vatNumber: 'GB123456789',
    notes: 'Deliver before noon.',
    contacts: [
      { name: 'Ines Duarte', email: 'ines@harbour.example' },
      { name: 'Tom Ashby', email: 'tom@harbour.example' },
    ],
  },
  { id: '2', revision: 1, name: 'Mina Okafor', email: 'mina@okafor.example', kind: 'person' },
  {
    id: '3',
    revision: 1,
    name: 'Lindner Kaffee',
    email: 'einkauf@lindner.example',
    kind: 'company',
    vatNumber: 'DE987654321',
    contacts: [{ name: 'Jörg Lindner', email: 'joerg@lindner.example' }],
  },
  { id: '4', revision: 1, name: 'Paulo Reis', email: 'paulo@reis.example', kind: 'person', notes: 'Pays by invoice.' },
  { id: '5', revision: 1, name: 'Yuki Mori', email: 'yuki@mori.example', kind: 'person' },
];
