// Published as `schema-form/agent`.
export { formTools, type FormTool, type ToolResult } from './form/tools/form-tools.js';
