/** The page's light theme, as in src/app/styles/themes.css. */
export const COLOURS = {
  paper: '#ffffff',
  chrome: '#f7f7f4',
  ink: '#1d2230',
  muted: '#565d6d',
  edge: '#d9dad5',
  rule: '#2b3140',
  bad: '#b3201a',
  badWash: '#fdefed',
  type: '#085f4c',
  context: '#1a4fa3',
} as const;
