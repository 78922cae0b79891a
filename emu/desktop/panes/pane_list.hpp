// Every pane: the function in its file that makes it, its title, and its place in the Develop and
// Learn workspaces. Panes in one place are tabs, in this order.
#pragma once

// clang-format off
#define FORTHREX_PANES(PANE) \
  PANE(make_screen_pane,      "Screen",      LeftTop,      RightTop) \
  PANE(make_shapes_pane,      "Shapes",      LeftTop,      Nowhere) \
  PANE(make_registers_pane,   "Registers",   LeftBottom,   Nowhere) \
  PANE(make_via_pane,         "VIA",         LeftBottom,   Nowhere) \
  PANE(make_psg_pane,         "PSG",         LeftBottom,   Nowhere) \
  PANE(make_beam_pane,        "Beam",        LeftBottom,   Nowhere) \
  PANE(make_lesson_pane,      "Lesson",      Nowhere,      LeftTop) \
  PANE(make_threading_pane,   "Threading",   Nowhere,      CentreTop) \
  PANE(make_source_pane,      "Source",      CentreTop,    Nowhere) \
  PANE(make_dictionary_pane,  "Dictionary",  CentreTop,    CentreTop) \
  PANE(make_disassembly_pane, "Disassembly", CentreTop,    CentreTop) \
  PANE(make_memory_pane,      "Memory",      CentreTop,    Nowhere) \
  PANE(make_profiler_pane,    "Profiler",    CentreTop,    Nowhere) \
  PANE(make_mvts_pane,        "MVTs",        CentreTop,    CentreTop) \
  PANE(make_classes_pane,     "Classes",     CentreTop,    CentreTop) \
  PANE(make_closures_pane,    "Closures",    CentreTop,    CentreTop) \
  PANE(make_terminal_pane,    "Terminal",    CentreBottom, CentreBottom) \
  PANE(make_frames_pane,      "Frames",      CentreBottom, Nowhere) \
  PANE(make_collections_pane, "Strings and lists", CentreBottom, Nowhere) \
  PANE(make_stacks_pane,      "Stacks",      RightTop,     RightBottom) \
  PANE(make_watches_pane,     "Watches",     RightBottom,  Nowhere) \
  PANE(make_breakpoints_pane, "Breakpoints", RightBottom,  Nowhere)
// clang-format on
