// What tsconfig.caraway.json puts in place of tspice, for the compiler and for tsx alike.
export * from "@caraway/spice";
