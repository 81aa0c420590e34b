/* Each clock reads between two readings of the system's own, and converts to seconds. */
#include "case.h"

#include <time.h>

static PyTime_t system_reading(clockid_t clock) {
    struct timespec time;
    clock_gettime(clock, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

/* The time of day may be set back, so it is allowed a minute. */
#define READ(function, clock) do { \
    PyTime_t slack = clock == CLOCK_REALTIME ? 60000000000LL : 0, before = system_reading(clock), reading = 0; \
    STATUS(function(&reading)); \
    SHOW_INT(before - slack <= reading && reading <= system_reading(clock) + slack); \
} while (0)

void run(void) {
    READ(PyTime_Time, CLOCK_REALTIME);
    READ(PyTime_TimeRaw, CLOCK_REALTIME);
    READ(PyTime_Monotonic, CLOCK_MONOTONIC);
    READ(PyTime_MonotonicRaw, CLOCK_MONOTONIC);
    READ(PyTime_PerfCounter, CLOCK_MONOTONIC);
    READ(PyTime_PerfCounterRaw, CLOCK_MONOTONIC);
    const PyTime_t times[] = {0, 1, -1500000000, 9007199254000000000, 9007199254740993123, INT64_MIN};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(times); i++) {
        printf("%a\n", PyTime_AsSecondsDouble(times[i]));
    }
}
