/* Makes cells at run time. CSPICE itself only has macros that declare them statically. */
#include "caraway_shim.h"

/* The Fortran layer keeps a cell's size and cardinality in this many elements before the first. */
#define CONTROL_ELEMENTS 6

caraway_cell caraway_cell_over(caraway_cell_type type, void *memory, int32_t length, int32_t size, int32_t card,
                               bool is_set) {
    size_t element_bytes = type == CARAWAY_CELL_CHARACTER ? (size_t)length
                           : type == CARAWAY_CELL_DOUBLE  ? sizeof(double)
                                                          : sizeof(int32_t);
    /* `initialized` stays zero, so CSPICE writes the control elements when it first meets the cell. */
    return (caraway_cell){
        .type = (int32_t)type,
        .length = length,
        .size = size,
        .card = card,
        .is_set = is_set,
        .base = memory,
        .data = (char *)memory + CONTROL_ELEMENTS * element_bytes,
    };
}
