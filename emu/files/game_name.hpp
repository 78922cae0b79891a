// What a game's file name says. Collections name them "Spike_1983.bin", "Spike (1983) [a1].vec",
// "Spike by GCE.bin" or "spike.bin".
#pragma once

#include <string>
#include <string_view>

namespace forthrex::host {

struct GameName {
  std::string title;
  std::string remark;  // The rest of the name, such as an author or a version.
  int year = 0;        // 0 if it does not say.
};

GameName parse_game_name(std::string_view stem);

// The letters and digits in lower case, which is all that two spellings of a name share.
std::string bare_name(std::string_view name);

}  // namespace forthrex::host
