/** Black's lead in a result such as "W+6.5". */
export const leadOf = (result) => Number(result.replace("B+", "").replace("W+", "-"));
