// The lessons that come with the program, and those in the user's folder.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emu/learn/lesson.hpp"

namespace forthrex::desktop {

struct ShelvedLesson {
  std::string name;  // An asset's path, or a file's.
  std::optional<learn::Lesson> lesson;
  std::string error;  // Why there is none.
};

[[nodiscard]] std::string lessons_folder();

// The built-in lessons and then the folder's, each in order of name.
[[nodiscard]] std::vector<ShelvedLesson> list_lessons(const std::string& folder);

// A file; or else the built-in lesson with this path or short name, as "stacks" is of
// lessons/10-stacks.lesson. Throws host::Error.
[[nodiscard]] learn::Lesson load_lesson(const std::string& name);

}  // namespace forthrex::desktop
