import type { Example } from './example.js';

export const library: Example = {
  id: 'library',
  name: 'Library card',
  shows: 'Three languages',
  tip: 'Switch the language to German or Arabic: labels, choices, messages and direction follow, and the value stays. The translations are model-made.',
  schema: {
    title: { en: 'Apply for a library card', de: 'Bibliotheksausweis beantragen', ar: 'طلب بطاقة مكتبة' },
    type: 'object',
    required: ['name', 'age', 'branch'],
    properties: {
      name: { title: { en: 'Full name', de: 'Vollständiger Name', ar: 'الاسم الكامل' }, type: 'string', minLength: 2 },
      age: {
        title: { en: 'Age', de: 'Alter', ar: 'العمر' },
        type: 'integer',
        minimum: 6,
        errors: {
          minimum: {
            en: 'A card of your own starts at age ${schema}.',
            de: 'Einen eigenen Ausweis gibt es ab ${schema} Jahren.',
            ar: 'تُمنح البطاقة الشخصية من عمر ${schema} سنوات.',
          },
        },
      },
      branch: {
        title: { en: 'Branch', de: 'Zweigstelle', ar: 'الفرع' },
        description: {
          en: 'Where you will collect the card.',
          de: 'Dort holen Sie den Ausweis ab.',
          ar: 'المكان الذي ستستلم منه البطاقة.',
        },
        oneOf: [
          { const: 'central', title: { en: 'Central library', de: 'Zentralbibliothek', ar: 'المكتبة المركزية' } },
          { const: 'mobile', title: { en: 'Mobile library', de: 'Bücherbus', ar: 'المكتبة المتنقلة' } },
        ],
      },
      interests: {
        title: { en: 'Interests', de: 'Interessen', ar: 'الاهتمامات' },
        type: 'array',
        uniqueItems: true,
        items: {
          oneOf: [
            { const: 'novels', title: { en: 'Novels', de: 'Romane', ar: 'الروايات' } },
            { const: 'science', title: { en: 'Science', de: 'Wissenschaft', ar: 'العلوم' } },
            { const: 'history', title: { en: 'History', de: 'Geschichte', ar: 'التاريخ' } },
          ],
        },
      },
      reminders: {
        title: {
          en: 'Remind me before a book is due',
          de: 'Vor Ablauf der Leihfrist erinnern',
          ar: 'ذكّرني قبل موعد إعادة الكتاب',
        },
        type: 'boolean',
      },
    },
  },
  value: { name: 'Ada', age: 5, branch: 'central', interests: ['science'] },
};
