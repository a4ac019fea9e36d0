/** The worker entry and all that it imports, as one script. The build writes it. */
export declare const source: string;
