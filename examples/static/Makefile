# Two programs that run where pyerr is not installed.
CFLAGS += -Wall -Wextra $(shell pkg-config --cflags pyerr)
LDFLAGS += -Wl,--gc-sections

all: program standalone

# pyerr is inside, and the C library is the system's.
program: ../raise_and_fetch.c
	$(CC) $(CFLAGS) $(LDFLAGS) $< $(shell pkg-config --libs-only-L pyerr) -l:libpyerr.a -o $@

# Everything is inside.
standalone: ../raise_and_fetch.c
	$(CC) $(CFLAGS) $(LDFLAGS) -static $< $(shell pkg-config --static --libs pyerr) -o $@
