
/* FMI 2.0 co-simulation of metamodels without state. The types are the standard's defaults, so no header is needed. */
#include <stdlib.h>
#include <string.h>

#ifdef FMI2_FUNCTION_PREFIX
#define JOINED(prefix, name) prefix##name
#define PREFIXED(prefix, name) JOINED(prefix, name)
#define NAMED(name) PREFIXED(FMI2_FUNCTION_PREFIX, name)
#else
#define NAMED(name) name
#endif
#ifdef _WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED
#endif

enum { STATUS_OK = 0, STATUS_DISCARD = 2, STATUS_ERROR = 3, CO_SIMULATION = 1 };

typedef struct {
    double values[INPUTS + OUTPUTS];
    int evaluated;
} Instance;

EXPORTED const char *NAMED(fmi2GetTypesPlatform)(void) { return "default"; }
EXPORTED const char *NAMED(fmi2GetVersion)(void) { return "2.0"; }

EXPORTED int NAMED(fmi2Reset)(void *c) {
    Instance *instance = c;
    memcpy(instance->values, starts, sizeof starts);
    instance->evaluated = 0;
    return STATUS_OK;
}

EXPORTED void *NAMED(fmi2Instantiate)(
        const char *name, int type, const char *guid, const char *resources, const void *callbacks, int visible, int logging) {
    Instance *instance = type == CO_SIMULATION && guid && strcmp(guid, GUID) == 0 ? calloc(1, sizeof *instance) : NULL;
    if (instance) NAMED(fmi2Reset)(instance);
    return instance;
}

EXPORTED void NAMED(fmi2FreeInstance)(void *c) { free(c); }

EXPORTED int NAMED(fmi2SetReal)(void *c, const unsigned references[], size_t count, const double values[]) {
    Instance *instance = c;
    for (size_t k = 0; k < count; k++) {
        if (references[k] >= INPUTS) return STATUS_ERROR;
        instance->values[references[k]] = values[k];
        instance->evaluated = 0;
    }
    return STATUS_OK;
}

EXPORTED int NAMED(fmi2GetReal)(void *c, const unsigned references[], size_t count, double values[]) {
    Instance *instance = c;
    if (!instance->evaluated) evaluate(instance->values, instance->values + INPUTS);
    instance->evaluated = 1;
    for (size_t k = 0; k < count; k++) {
        if (references[k] >= INPUTS + OUTPUTS) return STATUS_ERROR;
        values[k] = instance->values[references[k]];
    }
    return STATUS_OK;
}

#define ANSWER(status, name, parameters) \
    EXPORTED int NAMED(name) parameters { return status; }

/* The outputs follow the inputs at once, so time changes nothing. */
ANSWER(STATUS_OK, fmi2SetDebugLogging, (void *c, int on, size_t count, const char *const categories[]))
ANSWER(STATUS_OK, fmi2SetupExperiment, (void *c, int tolerant, double tolerance, double start, int stops, double stop))
ANSWER(STATUS_OK, fmi2EnterInitializationMode, (void *c))
ANSWER(STATUS_OK, fmi2ExitInitializationMode, (void *c))
ANSWER(STATUS_OK, fmi2DoStep, (void *c, double time, double step, int final))
ANSWER(STATUS_OK, fmi2Terminate, (void *c))

/* All variables are real. */
ANSWER(count ? STATUS_ERROR : STATUS_OK, fmi2GetInteger, (void *c, const unsigned references[], size_t count, int values[]))
ANSWER(count ? STATUS_ERROR : STATUS_OK, fmi2GetBoolean, (void *c, const unsigned references[], size_t count, int values[]))
ANSWER(count ? STATUS_ERROR : STATUS_OK, fmi2GetString, (void *c, const unsigned references[], size_t count, const char *values[]))
ANSWER(count ? STATUS_ERROR : STATUS_OK, fmi2SetInteger, (void *c, const unsigned references[], size_t count, const int values[]))
ANSWER(count ? STATUS_ERROR : STATUS_OK, fmi2SetBoolean, (void *c, const unsigned references[], size_t count, const int values[]))
ANSWER(count ? STATUS_ERROR : STATUS_OK, fmi2SetString, (void *c, const unsigned references[], size_t count, const char *const values[]))

/* The standard demands these functions also of a unit that does not declare their capabilities. */
ANSWER(STATUS_ERROR, fmi2GetFMUstate, (void *c, void **state))
ANSWER(STATUS_ERROR, fmi2SetFMUstate, (void *c, void *state))
ANSWER(STATUS_ERROR, fmi2FreeFMUstate, (void *c, void **state))
ANSWER(STATUS_ERROR, fmi2SerializedFMUstateSize, (void *c, void *state, size_t *size))
ANSWER(STATUS_ERROR, fmi2SerializeFMUstate, (void *c, void *state, char bytes[], size_t size))
ANSWER(STATUS_ERROR, fmi2DeSerializeFMUstate, (void *c, const char bytes[], size_t size, void **state))
ANSWER(STATUS_ERROR, fmi2GetDirectionalDerivative,
       (void *c, const unsigned unknown[], size_t unknowns, const unsigned known[], size_t knowns, const double seeds[], double slopes[]))
ANSWER(STATUS_ERROR, fmi2SetRealInputDerivatives, (void *c, const unsigned references[], size_t count, const int orders[], const double values[]))
ANSWER(STATUS_ERROR, fmi2GetRealOutputDerivatives, (void *c, const unsigned references[], size_t count, const int orders[], double values[]))
ANSWER(STATUS_ERROR, fmi2CancelStep, (void *c))
ANSWER(STATUS_DISCARD, fmi2GetStatus, (void *c, int kind, int *value))
ANSWER(STATUS_DISCARD, fmi2GetRealStatus, (void *c, int kind, double *value))
ANSWER(STATUS_DISCARD, fmi2GetIntegerStatus, (void *c, int kind, int *value))
ANSWER(STATUS_DISCARD, fmi2GetBooleanStatus, (void *c, int kind, int *value))
ANSWER(STATUS_DISCARD, fmi2GetStringStatus, (void *c, int kind, const char **value))
