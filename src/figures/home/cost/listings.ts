/** The unskew as code, by how many multiplications it takes. */
export const UNSKEWS = {
  four: ['x = a*u + b*v', 'y = c*u + d*v'],
  three: ['m = b*(u + v)', 'x = (a-b)*u + m', 'y = (a-b)*v + m'],
  one: ['m = b*(u + v)', 'x = u + m', 'y = v + m'],
};

export type Cost = keyof typeof UNSKEWS;

/** The shared term, where it is worked out and where it is used. */
export const SHARED = /(m = .*|m$)/;
