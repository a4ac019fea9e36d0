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
};

#endif
