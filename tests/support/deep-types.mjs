/** A use of `Json` and of each `Deep` type, by name. `#` stands for the model. */
export const deepTypes = {
  Json: 'Json<#>',
  Replace: 'Deep.Replace<#, Date, string>',
  ...Object.fromEntries(
    ['Readonly', 'Writable', 'Partial', 'Required'].map((name) => [name, `Deep.${name}<#>`]),
  ),
};
