/* Make this a sketch's first include. It declares nothing: it puts this folder on the include path,
 * so that every file and library in the build finds the headers beside it and not the originals. */
