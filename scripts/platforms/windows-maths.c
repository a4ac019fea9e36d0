/* Makes a binary take these functions from Windows, as CSPICE does there. Zig's own would round otherwise. */
__declspec(dllimport) double sin(double), cos(double), tan(double), exp(double), log(double), log10(double);

/* An import that is asked for outranks Zig's function of the same name. */
void caraway_import_maths(double x[4]) {
    x[0] = tan(x[0]);
    x[1] = exp(x[1]);
    x[2] = log(x[2]);
    x[3] = log10(x[3]);
}

/* LLVM joins a sine and a cosine into a call of this, which Windows lacks. */
void sincos(double angle, double *sine, double *cosine) {
    *sine = sin(angle);
    *cosine = cos(angle);
}
