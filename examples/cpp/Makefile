# Outside /usr, set PKG_CONFIG_PATH=PREFIX/lib/pkgconfig.
CXXFLAGS += -std=c++17 -Wall -Wextra $(shell pkg-config --cflags pyerr)
LDLIBS += $(shell pkg-config --libs pyerr)

program: bridge.cpp
	$(CXX) $(CXXFLAGS) $(LDFLAGS) $< $(LDLIBS) -o $@
