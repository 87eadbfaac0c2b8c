package dev.graffe.cli.input.lines;

/**
 * A line of a file.
 *
 * @param number its place in the file, from 1
 * @param text its text as written, without the line ending
 */
public record Line(long number, String text) {}
