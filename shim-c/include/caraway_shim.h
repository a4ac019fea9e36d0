/*
 * A stable C ABI over a shared CSPICE library that is loaded at run time. It needs none of NAIF's headers.
 *
 * CSPICE keeps its state in globals, and so does the callback stack here: the caller must make sure that
 * only one thread at a time uses any function in this header.
 */
#ifndef CARAWAY_SHIM_H
#define CARAWAY_SHIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The longest texts that CSPICE keeps, with their terminators. A trace is 100 names of 32 joined by " --> ". */
#define CARAWAY_SHORT_MESSAGE_BYTES 26
#define CARAWAY_LONG_MESSAGE_BYTES 1841
#define CARAWAY_TRACE_BYTES 3701

/** A loaded library. */
typedef struct caraway_library caraway_library;

/** A function of any signature. Cast it to its true type to call it. */
typedef void (*caraway_function)(void);

/** How opening a library went. */
typedef enum caraway_open_status {
    CARAWAY_OPENED = 0,
    /** The system's loader refused the file. The detail is its explanation. */
    CARAWAY_NOT_LOADABLE = 1,
    /** It lacks part of CSPICE's error system. The detail is the missing symbol. */
    CARAWAY_NOT_CSPICE = 2
} caraway_open_status;

/** What CSPICE reported about a failure. */
typedef struct caraway_error {
    char short_message[CARAWAY_SHORT_MESSAGE_BYTES];
    char long_message[CARAWAY_LONG_MESSAGE_BYTES];
    char trace[CARAWAY_TRACE_BYTES];
} caraway_error;

/** Loads the library at an absolute UTF-8 path, and makes its errors return to the caller in silence. */
caraway_open_status caraway_library_open(const char *path, caraway_library **library, char *detail,
                                         size_t detail_bytes);

/** Gives up this reference to the library. The system unloads it, and its state, with the last one. */
void caraway_library_close(caraway_library *library);

/** The exported function of that name, such as "spkezr_c", or null. */
caraway_function caraway_library_symbol(const caraway_library *library, const char *name);

/** The element types of cells, numbered as in CSPICE. */
typedef enum caraway_cell_type {
    CARAWAY_CELL_CHARACTER = 0,
    CARAWAY_CELL_DOUBLE = 1,
    CARAWAY_CELL_INTEGER = 2
} caraway_cell_type;

/** CSPICE's SpiceCell. `data` holds `size` elements; a string takes `length` bytes with its terminator. */
typedef struct caraway_cell {
    int32_t type;
    int32_t length;
    int32_t size;
    int32_t card;
    int32_t is_set;
    int32_t adjust;
    int32_t initialized;
    void *base;
    void *data;
} caraway_cell;

/**
 * A cell over the caller's memory: six elements that CSPICE keeps for itself, then room for `size`, of which
 * `card` are in use. `length` is for strings only.
 */
caraway_cell caraway_cell_over(caraway_cell_type type, void *memory, int32_t length, int32_t size, int32_t card,
                               bool is_set);

/** The kinds of function that CSPICE calls back, with the numbers each is given and its answer. */
typedef enum caraway_callback_kind {
    /** udfuns: an epoch; answers the quantity. */
    CARAWAY_CALLBACK_SCALAR = 0,
    /** udqdec and udfunb: an epoch; answers 0 or 1. */
    CARAWAY_CALLBACK_PREDICATE = 1,
    /** udstep: an epoch; answers a step in seconds. */
    CARAWAY_CALLBACK_STEP = 2,
    /** udrefn: two epochs and their states as 0 or 1; answers an epoch. */
    CARAWAY_CALLBACK_REFINE = 3,
    /** udrepi: a window and two texts; no numbers. */
    CARAWAY_CALLBACK_REPORT_START = 4,
    /** udrepu: the ends of an interval and an epoch. */
    CARAWAY_CALLBACK_REPORT_UPDATE = 5,
    /** udrepf: nothing. */
    CARAWAY_CALLBACK_REPORT_FINISH = 6,
    /** udbail: nothing; answers 1 to end the search. */
    CARAWAY_CALLBACK_INTERRUPT = 7
} caraway_callback_kind;

/** The arguments of one callback. Members that its kind lacks are zero. */
typedef struct caraway_callback_arguments {
    caraway_callback_kind kind;
    double numbers[4];
    const caraway_cell *window;
    const char *texts[2];
} caraway_callback_arguments;

/** Answers a callback. Returning false signals a SPICE error, which ends the routine that asked. */
typedef bool (*caraway_callback_handler)(void *context, const caraway_callback_arguments *arguments,
                                         double *answer);

/** The function to hand CSPICE for a callback of this kind. It asks the innermost call's handler. */
caraway_function caraway_callback_function(caraway_callback_kind kind);

/**
 * Runs `body`, which calls CSPICE. If CSPICE then says that it failed, fills `error`, resets CSPICE's error
 * state and returns false. `handler` may be null, and may itself use caraway_library_call.
 */
bool caraway_library_call(const caraway_library *library, void (*body)(void *context), void *body_context,
                          caraway_callback_handler handler, void *handler_context, caraway_error *error);

#ifdef __cplusplus
}
#endif

#endif
