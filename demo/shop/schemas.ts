import { z } from 'zod';

const password = (title: string) => z.string().meta({ title, format: 'password' });

/** The names that nobody has taken, which only the server knows. */
export const FREE_NAMES = 'urn:shop:free-names';

export const signUp = z
  .object({
    name: z
      .string()
      .min(3)
      .meta({ valueRange: FREE_NAMES, errors: { valueRange: 'That name is taken' } }),
    email: z.email(),
    password: password('Password').min(8),
    again: password('Password again'),
  })
  .refine(({ password, again }) => password === again, { path: ['again'], error: 'The passwords differ' });

const line = z.object({
  item: z.string(),
  qty: z.int().min(1).meta({ title: 'Quantity' }),
  price: z.number().min(0),
  sum: z.number().optional(),
});

export const invoice = z.object({ customer: z.string(), lines: z.array(line).min(1), total: z.number() });

export type Invoice = z.input<typeof invoice>;
