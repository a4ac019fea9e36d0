/* Loads CSPICE with the system's loader. */
#include "library.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>

static void *module_open(const char *path, char *detail, size_t detail_bytes) {
    HMODULE module = NULL;
    int characters = MultiByteToWideChar(CP_UTF8, 0, path, -1, NULL, 0);
    wchar_t *wide_path = calloc((size_t)characters + 1, sizeof *wide_path);
    if (wide_path != NULL && MultiByteToWideChar(CP_UTF8, 0, path, -1, wide_path, characters) > 0) {
        module = LoadLibraryExW(wide_path, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
    }
    if (module == NULL) {
        snprintf(detail, detail_bytes, "Windows error %lu", (unsigned long)GetLastError());
    }
    free(wide_path);
    return module;
}

static caraway_function module_symbol(void *module, const char *name) {
    return (caraway_function)GetProcAddress((HMODULE)module, name);
}

static void module_close(void *module) { FreeLibrary((HMODULE)module); }

#else
#include <dlfcn.h>

static void *module_open(const char *path, char *detail, size_t detail_bytes) {
    void *module = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (module == NULL) {
        snprintf(detail, detail_bytes, "%s", dlerror());
    }
    return module;
}

static caraway_function module_symbol(void *module, const char *name) {
    /* ISO C has no cast from an object pointer to a function pointer; POSIX promises that the bytes match. */
    void *address = dlsym(module, name);
    caraway_function function;
    memcpy(&function, &address, sizeof function);
    return function;
}

static void module_close(void *module) { dlclose(module); }

#endif

/* erract_c, errdev_c and errprt_c. */
typedef void (*error_setting)(const char *operation, int32_t bytes, char *value);

static void set_error_handling(void *module, const char *routine, const char *value) {
    char writable[8];
    snprintf(writable, sizeof writable, "%s", value);
    ((error_setting)module_symbol(module, routine))("SET", (int32_t)sizeof writable, writable);
}

static const char *first_missing_symbol(void *module) {
    static const char *const required[] = {"erract_c", "errdev_c", "errprt_c", "failed_c", "reset_c",
                                           "getmsg_c", "qcktrc_c", "setmsg_c", "sigerr_c"};
    for (size_t index = 0; index < sizeof required / sizeof *required; index++) {
        if (module_symbol(module, required[index]) == NULL) {
            return required[index];
        }
    }
    return NULL;
}

caraway_open_status caraway_library_open(const char *path, caraway_library **library, char *detail,
                                         size_t detail_bytes) {
    *library = NULL;
    void *module = module_open(path, detail, detail_bytes);
    if (module == NULL) {
        return CARAWAY_NOT_LOADABLE;
    }
    const char *missing = first_missing_symbol(module);
    caraway_library *opened = missing == NULL ? malloc(sizeof *opened) : NULL;
    if (opened == NULL) {
        snprintf(detail, detail_bytes, "%s", missing != NULL ? missing : "out of memory");
        module_close(module);
        return missing != NULL ? CARAWAY_NOT_CSPICE : CARAWAY_NOT_LOADABLE;
    }

    opened->module = module;
    opened->failed = (int32_t (*)(void))module_symbol(module, "failed_c");
    opened->reset = module_symbol(module, "reset_c");
    opened->getmsg = (void (*)(const char *, int32_t, char *))module_symbol(module, "getmsg_c");
    opened->qcktrc = (void (*)(int32_t, char *))module_symbol(module, "qcktrc_c");
    opened->setmsg = (void (*)(const char *))module_symbol(module, "setmsg_c");
    opened->sigerr = (void (*)(const char *))module_symbol(module, "sigerr_c");
    opened->errdp = (int (*)(const char *, const double *, int32_t))module_symbol(module, "errdp_");
    opened->errch = (int (*)(const char *, const char *, int32_t, int32_t))module_symbol(module, "errch_");
    opened->errdp_slot = opened->errdp != NULL && opened->errch != NULL ? caraway_call_slot(module, "errdp_") : NULL;

    /* Left alone, CSPICE prints an error and exits the process. */
    set_error_handling(module, "erract_c", "RETURN");
    set_error_handling(module, "errdev_c", "NULL");
    set_error_handling(module, "errprt_c", "NONE");
    *library = opened;
    return CARAWAY_OPENED;
}

void caraway_library_close(caraway_library *library) {
    module_close(library->module);
    free(library);
}

caraway_function caraway_library_symbol(const caraway_library *library, const char *name) {
    return module_symbol(library->module, name);
}
