/* A malloc that can fail on demand, poisons what is freed, and knows what is still allocated. */
#include "sweep.h"
#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
void __libc_free(void *);

/* Where glibc's own blocks have their size, which is never this. */
#define MAGIC 0x5eed5eed5eed5eedu
enum { POISON = 0xdb, UNWRITTEN = 0xcb, LARGEST_POISONED = 4096, EXCEPTION_SIZE = 72 };

typedef struct Block {
    struct Block *previous, *next;
    size_t size;
    void *caller;
    bool is_reached;
    uint64_t magic;
    char bytes[];
} Block;

static Block ring = {.previous = &ring, .next = &ring};
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

/* NULL for a block from memalign and its kin, which are left to glibc. */
static Block *block_of(void *bytes) {
    Block *block = (Block *)bytes - 1;
    return block->magic == MAGIC ? block : NULL;
}

static void *allocate(size_t size, bool is_zeroed, void *caller) {
    if (size > PTRDIFF_MAX || should_fail(caller)) {
        errno = ENOMEM;
        return NULL;
    }
    size_t total = sizeof(Block) + size;
    Block *block = is_zeroed ? __libc_calloc(total, 1) : __libc_malloc(total);
    if (!block) {
        return NULL;
    }
    if (!is_zeroed && size <= LARGEST_POISONED) {
        memset(block->bytes, UNWRITTEN, size);
    }
    pthread_mutex_lock(&lock);
    *block = (Block){ring.previous, &ring, size, caller, false, MAGIC};
    ring.previous = ring.previous->next = block;
    pthread_mutex_unlock(&lock);
    return block->bytes;
}

INTERPOSED void *malloc(size_t size) {
    return allocate(size, false, __builtin_return_address(0));
}

INTERPOSED void *calloc(size_t count, size_t size) {
    size_t total = __builtin_mul_overflow(count, size, &size) ? SIZE_MAX : size;
    return allocate(total, true, __builtin_return_address(0));
}

INTERPOSED void free(void *bytes) {
    Block *block = bytes ? block_of(bytes) : NULL;
    if (!block) {
        return __libc_free(bytes);
    }
    pthread_mutex_lock(&lock);
    block->previous->next = block->next;
    block->next->previous = block->previous;
    pthread_mutex_unlock(&lock);
    /* glibc stops the process when a block without its magic is freed again. */
    block->magic = 0;
    memset(bytes, POISON, block->size <= LARGEST_POISONED ? block->size : LARGEST_POISONED);
    __libc_free(block);
}

/* Always moves the block, so that a stale pointer meets poison. */
INTERPOSED void *realloc(void *bytes, size_t size) {
    Block *old = bytes ? block_of(bytes) : NULL;
    if (bytes && !old) {
        return __libc_realloc(bytes, size);
    }
    void *moved = allocate(size, false, __builtin_return_address(0));
    if (moved && old) {
        memcpy(moved, bytes, old->size < size ? old->size : size);
        free(bytes);
    }
    return moved;
}

/* The search for leaks. It runs once, as the process ends. */

static Block **sorted, **unexplored;
static size_t block_count, unexplored_count;

static int by_address(const void *left, const void *right) {
    Block *a = *(Block *const *)left, *b = *(Block *const *)right;
    return (a > b) - (a < b);
}

static int locate(const void *address, const void *entry) {
    const Block *block = *(Block *const *)entry;
    return (const char *)address < block->bytes ? -1 : (const char *)address > block->bytes + block->size;
}

static void list_blocks(void) {
    for (Block *block = ring.next; block != &ring; block = block->next) {
        block_count++;
    }
    sorted = __libc_calloc(block_count + 1, sizeof *sorted);
    unexplored = __libc_calloc(block_count + 1, sizeof *unexplored);
    Block **entry = sorted;
    for (Block *block = ring.next; block != &ring; block = block->next) {
        *entry++ = block;
    }
    qsort(sorted, block_count, sizeof *sorted, by_address);
}

/* A MemoryError lies in the library's own data, and may hold blocks. True once for each. */
static bool is_new_memory_error(char *address) {
    static char *seen[64];
    uintptr_t place = (uintptr_t)address;
    if (place < library.data_start || place > library.end - EXCEPTION_SIZE || place % sizeof address != 0 ||
        ((void **)address)[1] != PyExc_MemoryError) {
        return false;
    }
    char **entry = seen;
    while (*entry && *entry != address) {
        entry++;
    }
    return !*entry && (*entry = address);
}

static void scan(const void *start, const void *end) {
    for (char *const *word = start; word + 1 <= (char *const *)end; word++) {
        if (is_new_memory_error(*word)) {
            scan(*word, *word + EXCEPTION_SIZE);
        }
        Block **found = bsearch(*word, sorted, block_count, sizeof *sorted, locate);
        if (found && !(*found)->is_reached) {
            (*found)->is_reached = true;
            unexplored[unexplored_count++] = *found;
        }
    }
}

/* Whether two words are the collector's link, which leads to every other container. */
static bool is_link(uintptr_t *words) {
    enum { FLAGS = 3 };
    uintptr_t *next = (uintptr_t *)words[0];
    bool is_readable = bsearch(next + 1, sorted, block_count, sizeof *sorted, locate) ||
                       (holds(library, next + 2) && words[0] >= library.data_start);
    return is_readable && (next[1] & ~(uintptr_t)FLAGS) == (uintptr_t)words;
}

/* Treats every word of the range as a possible pointer, as a conservative collector does. */
void keep_what_is_reachable(const void *start, const void *end) {
    enum { LINK = 16 };
    if (!sorted) {
        list_blocks();
    }
    scan(start, end);
    while (unexplored_count) {
        Block *block = unexplored[--unexplored_count];
        char *rest = block->bytes, *block_end = block->bytes + block->size;
        /* A link comes first, or after the words for a managed dict and weak references. */
        for (char *link = rest; link <= block->bytes + LINK && link + LINK <= block_end; link += LINK) {
            if (is_link((uintptr_t *)link)) {
                scan(rest, link);
                rest = link + LINK;
            }
        }
        scan(rest, block_end);
    }
}

long count_leaks(Stack *first) {
    long count = 0;
    for (Block *block = ring.next; block != &ring; block = block->next) {
        if (holds(library, block->caller) && !block->is_reached) {
            if (count < FRAMES) {
                first->frames[count] = block->caller;
                first->depth = (int)count + 1;
            }
            count++;
        }
    }
    return count;
}
