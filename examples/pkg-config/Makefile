# make, or make CC=clang. Outside /usr, set PKG_CONFIG_PATH=PREFIX/lib/pkgconfig.
PACKAGE = pyerr

CFLAGS += -Wall -Wextra $(shell pkg-config --cflags $(PACKAGE))
LDLIBS += $(shell pkg-config --libs $(PACKAGE))

program: ../raise_and_fetch.c
	$(CC) $(CFLAGS) $(LDFLAGS) $< $(LDLIBS) -o $@
