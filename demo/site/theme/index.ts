import theme from 'vitepress/theme-without-fonts';
import './page.css';
import './example.css';

export default theme;
