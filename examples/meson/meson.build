# meson setup build -Dpkg_config_path=PREFIX/lib/pkgconfig && meson compile -C build
project('example', 'c')

executable('program', '../raise_and_fetch.c', dependencies: dependency('pyerr', version: '>= 0.1'))

executable('program_static', '../raise_and_fetch.c', dependencies: dependency('pyerr', static: true))
