/** `make test` takes a sample of the long runs, and `make long-test` all of them. */
export const IS_LONG = Boolean(process.env.GOBAN_LONG);

export const onlyIfLong = { skip: !IS_LONG && "make long-test runs it" };

/** How many cases to run. */
export const sized = (quick, long) => (IS_LONG ? long : quick);
