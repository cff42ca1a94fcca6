/** Goes under a translucent color, as the last layer of a `background`. */
export const CHECKERBOARD = 'repeating-conic-gradient(#8886 0 25%,#0000 0 50%) 0 0/8px 8px'
