/* Guards a call into CSPICE, and carries its callbacks to the caller's handler. */
#include "library.h"

#include <math.h>

typedef struct active_call {
    const caraway_library *library;
    caraway_callback_handler handler;
    void *context;
} active_call;

/* CSPICE's callbacks have no context argument, so they find their call here. */
static const active_call *innermost_call = NULL;

/*
 * CSPICE aborts the process when it writes an infinity or a NaN into an error message, and finite arguments can
 * overflow to one. For the length of a call this stands in for that routine; it changes no result.
 */
static int put_number_in_message(const char *marker, const double *number, int32_t marker_length) {
    const caraway_library *library = innermost_call->library;
    if (isfinite(*number)) {
        return library->errdp(marker, number, marker_length);
    }
    return library->errch(marker, isnan(*number) ? "NaN " : *number > 0 ? "Inf " : "-Inf", marker_length, 4);
}

bool caraway_library_call(const caraway_library *library, void (*body)(void *context), void *body_context,
                          caraway_callback_handler handler, void *handler_context, caraway_error *error) {
    const active_call call = {library, handler, handler_context};
    const active_call *outer_call = innermost_call;
    caraway_function no_slot = NULL;
    caraway_function *slot = library->errdp_slot != NULL ? library->errdp_slot : &no_slot;
    caraway_function outer_errdp = *slot;
    innermost_call = &call;
    *slot = (caraway_function)put_number_in_message;
    body(body_context);
    *slot = outer_errdp;
    innermost_call = outer_call;

    if (!library->failed()) {
        return true;
    }
    library->getmsg("SHORT", CARAWAY_SHORT_MESSAGE_BYTES, error->short_message);
    library->getmsg("LONG", CARAWAY_LONG_MESSAGE_BYTES, error->long_message);
    library->qcktrc(CARAWAY_TRACE_BYTES, error->trace);
    library->reset();
    return false;
}

/* The handler's answer, or `fallback` once CSPICE is unwinding from an error. */
static double ask(caraway_callback_arguments arguments, double fallback) {
    const active_call *call = innermost_call;
    /* A handler that ran now could call CSPICE, and so take and reset the pending error. */
    if (call->library->failed()) {
        return fallback;
    }
    double answer = 0.0;
    if (call->handler != NULL && call->handler(call->context, &arguments, &answer)) {
        return answer;
    }
    call->library->setmsg("A callback failed.");
    call->library->sigerr("SPICE(CALLBACKFAILED)");
    return fallback;
}

static void scalar(double epoch, double *value) {
    *value = ask((caraway_callback_arguments){.kind = CARAWAY_CALLBACK_SCALAR, .numbers = {epoch}}, 0.0);
}

static void predicate(void (*quantity)(double, double *), double epoch, int32_t *holds) {
    (void)quantity;
    *holds = ask((caraway_callback_arguments){.kind = CARAWAY_CALLBACK_PREDICATE, .numbers = {epoch}}, 0.0) != 0.0;
}

static void step(double epoch, double *step_s) {
    /* A step past any window's end lets a loop that does not test for errors finish. */
    *step_s = ask((caraway_callback_arguments){.kind = CARAWAY_CALLBACK_STEP, .numbers = {epoch}}, 1e30);
}

static void refine(double first, double second, int32_t first_state, int32_t second_state, double *epoch) {
    caraway_callback_arguments arguments = {.kind = CARAWAY_CALLBACK_REFINE,
                                            .numbers = {first, second, first_state != 0, second_state != 0}};
    *epoch = ask(arguments, (first + second) / 2.0);
}

static void report_start(caraway_cell *window, const char *prefix, const char *suffix) {
    caraway_callback_arguments arguments = {
        .kind = CARAWAY_CALLBACK_REPORT_START, .window = window, .texts = {prefix, suffix}};
    ask(arguments, 0.0);
}

static void report_update(double start, double end, double epoch) {
    ask((caraway_callback_arguments){.kind = CARAWAY_CALLBACK_REPORT_UPDATE, .numbers = {start, end, epoch}}, 0.0);
}

static void report_finish(void) { ask((caraway_callback_arguments){.kind = CARAWAY_CALLBACK_REPORT_FINISH}, 0.0); }

static int32_t interrupt(void) {
    return ask((caraway_callback_arguments){.kind = CARAWAY_CALLBACK_INTERRUPT}, 1.0) != 0.0;
}

caraway_function caraway_callback_function(caraway_callback_kind kind) {
    switch (kind) {
    case CARAWAY_CALLBACK_SCALAR:
        return (caraway_function)scalar;
    case CARAWAY_CALLBACK_PREDICATE:
        return (caraway_function)predicate;
    case CARAWAY_CALLBACK_STEP:
        return (caraway_function)step;
    case CARAWAY_CALLBACK_REFINE:
        return (caraway_function)refine;
    case CARAWAY_CALLBACK_REPORT_START:
        return (caraway_function)report_start;
    case CARAWAY_CALLBACK_REPORT_UPDATE:
        return (caraway_function)report_update;
    case CARAWAY_CALLBACK_REPORT_FINISH:
        return report_finish;
    case CARAWAY_CALLBACK_INTERRUPT:
        return (caraway_function)interrupt;
    }
    return NULL;
}
