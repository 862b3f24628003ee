import { Container, createTheme, CssBaseline, ThemeProvider } from '@mui/material';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { SchemaForm } from 'schema-form/react';
import { theme } from 'schema-form/themes/mui';

createRoot(document.querySelector('main')).render(
  <StrictMode>
    <ThemeProvider theme={createTheme({ colorSchemes: { dark: true } })}>
      <CssBaseline />
      <Container maxWidth="md" sx={{ py: 3 }}>
        <SchemaForm theme={theme} />
      </Container>
    </ThemeProvider>
  </StrictMode>,
);
