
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

/*
 * A shared library needs the names without the prefix, and some importers build one without defining
 * FMI2_OVERRIDE_FUNCTION_PREFIX. They get those names too, in a form that lets several units be linked together.
 */
#if defined(OWN_PREFIX) && defined(_MSC_VER)
#define UNPREFIXED(definition) __declspec(dllexport) __inline definition
#elif defined(OWN_PREFIX) && defined(__GNUC__) && defined(__PIC__) && !defined(__PIE__) && !defined(_WIN32)
#define UNPREFIXED(definition) __attribute__((weak)) definition
#else
#define UNPREFIXED(definition)
#endif

#define FUNCTION(type, name, parameters, body) \
    EXPORTED type NAMED(name) parameters { body; } \
    UNPREFIXED(type name parameters { body; })
#define ANSWER(status, name, parameters) FUNCTION(int, name, parameters, return status)

enum { STATUS_OK = 0, STATUS_DISCARD = 2, STATUS_ERROR = 3, CO_SIMULATION = 1 };

/* The standard's fmi2CallbackFunctions. */
typedef struct {
    void (*logger)(void *environment, const char *instance, int status, const char *category, const char *message, ...);
    void *(*allocateMemory)(size_t count, size_t size);
    void (*freeMemory)(void *memory);
    void (*stepFinished)(void *environment, int status);
    void *environment;
} Callbacks;

typedef struct {
    double values[INPUTS + OUTPUTS];
    int evaluated;
    Callbacks callbacks;
    char name[];
} Instance;

static int reset(Instance *instance) {
    memcpy(instance->values, starts, sizeof starts);
    instance->evaluated = 0;
    return STATUS_OK;
}

static Instance *instantiate(const char *name, int type, const char *guid, const Callbacks *callbacks) {
    if (type != CO_SIMULATION || !guid || strcmp(guid, GUID) != 0) return NULL;
    Instance *instance = calloc(1, sizeof *instance + (name ? strlen(name) : 0) + 1);
    if (!instance) return NULL;
    if (name) strcpy(instance->name, name);
    if (callbacks) instance->callbacks = *callbacks;
    reset(instance);
    return instance;
}

/* The metamodels would take an unknown level for another, and NaN for one of their bounds. */
static int valid(unsigned input, double value) {
    return levels[input] ? value >= 0 && value < levels[input] && value == floor(value) : isfinite(value);
}

static int status(const Instance *instance) {
    for (unsigned input = 0; input < INPUTS; input++) {
        if (!valid(input, instance->values[input])) return STATUS_ERROR;
    }
    return STATUS_OK;
}

static void refuse(const Instance *instance, unsigned input) {
    if (!instance->callbacks.logger) return;
    instance->callbacks.logger(
        instance->callbacks.environment, instance->name, STATUS_ERROR, "logStatusError",
        levels[input] ? "%s is %.17g; give the position of a label, from 0 to %d" : "%s is %.17g; give a finite number",
        names[input], instance->values[input], levels[input] - 1);
}

/* A refused value is kept, so that an importer that goes on regardless gets no outputs of the earlier one. */
static int set(Instance *instance, const unsigned references[], size_t count, const double values[]) {
    int answer = STATUS_OK;
    for (size_t k = 0; k < count; k++) {
        if (references[k] >= INPUTS) return STATUS_ERROR;
        instance->values[references[k]] = values[k];
        instance->evaluated = 0;
        if (!valid(references[k], values[k])) {
            refuse(instance, references[k]);
            answer = STATUS_ERROR;
        }
    }
    return answer;
}

static int get(Instance *instance, const unsigned references[], size_t count, double values[]) {
    int answer = status(instance);
    if (answer == STATUS_OK && !instance->evaluated) {
        evaluate(instance->values, instance->values + INPUTS);
        instance->evaluated = 1;
    }
    for (size_t k = 0; k < count; k++) {
        if (references[k] >= INPUTS + OUTPUTS) return STATUS_ERROR;
        values[k] = answer == STATUS_OK ? instance->values[references[k]] : NAN;
    }
    return answer;
}

FUNCTION(const char *, fmi2GetTypesPlatform, (void), return "default")
FUNCTION(const char *, fmi2GetVersion, (void), return "2.0")
FUNCTION(void *, fmi2Instantiate,
         (const char *name, int type, const char *guid, const char *resources, const void *callbacks, int visible, int logging),
         return instantiate(name, type, guid, callbacks))
FUNCTION(void, fmi2FreeInstance, (void *c), free(c))
ANSWER(reset(c), fmi2Reset, (void *c))
ANSWER(set(c, references, count, values), fmi2SetReal, (void *c, const unsigned references[], size_t count, const double values[]))
ANSWER(get(c, references, count, values), fmi2GetReal, (void *c, const unsigned references[], size_t count, double values[]))

/* The outputs follow the inputs at once, so time changes nothing. */
ANSWER(STATUS_OK, fmi2SetDebugLogging, (void *c, int on, size_t count, const char *const categories[]))
ANSWER(STATUS_OK, fmi2SetupExperiment, (void *c, int tolerant, double tolerance, double start, int stops, double stop))
ANSWER(STATUS_OK, fmi2EnterInitializationMode, (void *c))
ANSWER(status(c), fmi2ExitInitializationMode, (void *c))
ANSWER(status(c), fmi2DoStep, (void *c, double time, double step, int final))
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
