/* What the shim's source files share. Not part of the ABI. */
#ifndef CARAWAY_LIBRARY_H
#define CARAWAY_LIBRARY_H

#include "caraway_shim.h"

/* The module, and the routines of CSPICE's error system that the shim itself calls. */
struct caraway_library {
    void *module;
    int32_t (*failed)(void);
    void (*reset)(void);
    void (*getmsg)(const char *option, int32_t bytes, char *message);
    void (*qcktrc)(int32_t bytes, char *trace);
    void (*setmsg)(const char *message);
    void (*sigerr)(const char *short_message);
    /* The Fortran layer's routines that put a number or a text in a message, and where it looks up the first. */
    int (*errdp)(const char *marker, const double *number, int32_t marker_length);
    int (*errch)(const char *marker, const char *text, int32_t marker_length, int32_t text_length);
    caraway_function *errdp_slot;
};

/* The writable slot through which a module calls its function of this name, or null if it has none. */
caraway_function *caraway_call_slot(void *module, const char *name);

#endif
