# find_package(@NAME@): the exception C API of CPython @ABI@, without the interpreter.
# Link @NAME@::pyerr for the shared library, or @NAME@::static for the archive.

if(TARGET @NAME@::pyerr)
  return()
endif()

# The real path, since /lib is often a link to /usr/lib and there is no /include.
get_filename_component(_pyerr_here "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_pyerr_prefix "${_pyerr_here}/../../.." ABSOLUTE)

add_library(@NAME@::pyerr SHARED IMPORTED)
set_target_properties(@NAME@::pyerr PROPERTIES
  IMPORTED_LOCATION "${_pyerr_prefix}/lib/@SONAME@"
  IMPORTED_SONAME "@SONAME@"
  INTERFACE_INCLUDE_DIRECTORIES "${_pyerr_prefix}/include/@NAME@")

add_library(@NAME@::static STATIC IMPORTED)
set_target_properties(@NAME@::static PROPERTIES
  IMPORTED_LOCATION "${_pyerr_prefix}/lib/lib@NAME@.a"
  INTERFACE_INCLUDE_DIRECTORIES "${_pyerr_prefix}/include/@NAME@"
  INTERFACE_LINK_LIBRARIES "m;dl;pthread")

unset(_pyerr_here)
unset(_pyerr_prefix)
