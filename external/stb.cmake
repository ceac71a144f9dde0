# Compiled into the engine, so that PNG compression can go through libdeflate.
find_path(STB_INCLUDE_DIR stb_image_write.h PATH_SUFFIXES stb REQUIRED)
