// The genomes of the reference data as inputs.
#pragma once

#include <fstream>
#include <sstream>

#include "problem.hpp"

// The rows of an acs file that the greedy repair keeps, as the command would number them. Telomere
// rows and undecided markers are left out.
inline Input kept_rows(const std::string &path) {
    std::ifstream file(path);
    require(bool(file), "a genome cannot be read");
    Input all;
    std::vector<double> weights;
    std::map<std::string, uint32_t> numbers;
    for (std::string line; std::getline(file, line);) {
        std::string markers = line.substr(line.find(':') + 1);
        if (markers.find('T') != std::string::npos) continue;
        std::istringstream words(markers);
        for (std::string word; words >> word && word != "X";)
            all.entries.push_back(numbers.emplace(word, numbers.size()).first->second);
        all.starts.push_back(uint32_t(all.entries.size()));
        weights.push_back(std::atof(line.c_str() + line.find('|') + 1));
    }
    Input kept;
    kept.columns = all.columns = uint32_t(numbers.size());

    lbcert_matrix matrix = all.matrix();
    lbcert_repair_result repair;
    Buffer buffer(problems::bytes_for(lbcert_repair_workspace, all));
    require_ok(lbcert_repair(&matrix, weights.data(), buffer.start.get(), buffer.bytes, &repair));
    for (uint32_t row = 0; row < all.rows(); row++) {
        if (std::binary_search(repair.dropped, repair.dropped + repair.dropped_count, row)) continue;
        kept.entries.insert(kept.entries.end(), all.entries.begin() + all.starts[row],
                            all.entries.begin() + all.starts[row + 1]);
        kept.starts.push_back(uint32_t(kept.entries.size()));
    }
    return kept;
}
