/* Finds where a library keeps the address by which it calls one of its own functions. */
#define _GNU_SOURCE
#include "library.h"

/* `library.h` has brought in the C library's own macros. */
#if defined(__GLIBC__) && (defined(__x86_64__) || defined(__aarch64__))
#include <dlfcn.h>
#include <link.h>
#include <string.h>

/* The value of an entry in the dynamic section, or 0. On these systems the loader has made addresses absolute. */
static uintptr_t dynamic_entry(const struct link_map *map, Elf64_Sxword tag) {
    for (const Elf64_Dyn *entry = map->l_ld; entry->d_tag != DT_NULL; entry++) {
        if (entry->d_tag == tag) {
            return entry->d_un.d_val;
        }
    }
    return 0;
}

caraway_function *caraway_call_slot(void *module, const char *name) {
    struct link_map *map = NULL;
    if (dlinfo(module, RTLD_DI_LINKMAP, &map) != 0) {
        return NULL;
    }
    /* A library that is linked for immediate binding has its slots in read-only memory. */
    bool is_sealed = (dynamic_entry(map, DT_FLAGS) & DF_BIND_NOW) || (dynamic_entry(map, DT_FLAGS_1) & DF_1_NOW);
    const Elf64_Rela *slots = (const Elf64_Rela *)dynamic_entry(map, DT_JMPREL);
    const Elf64_Sym *symbols = (const Elf64_Sym *)dynamic_entry(map, DT_SYMTAB);
    const char *names = (const char *)dynamic_entry(map, DT_STRTAB);
    if (is_sealed || (uintptr_t)slots <= map->l_addr) {
        return NULL;
    }
    size_t count = dynamic_entry(map, DT_PLTRELSZ) / sizeof *slots;
    for (size_t index = 0; index < count; index++) {
        if (strcmp(names + symbols[ELF64_R_SYM(slots[index].r_info)].st_name, name) == 0) {
            return (caraway_function *)(map->l_addr + slots[index].r_offset);
        }
    }
    return NULL;
}

#else

caraway_function *caraway_call_slot(void *module, const char *name) {
    (void)module;
    (void)name;
    return NULL;
}

#endif
