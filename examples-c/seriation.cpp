// Orders made-up graves in time, so that each style of pottery is in use for one stretch.
#include <iostream>
#include <string>
#include <vector>

#include "lbcert.hpp"

int main() {
    const std::vector<std::string> graves{"north", "east", "south", "west"};
    std::vector<std::string> styles{"corded", "combed", "painted"};
    lbcert::Matrix finds{4, {{2, 0}, {0, 3}, {0, 3, 1}}};  // for each style, its graves

    const lbcert::Tree orders = lbcert::tree(finds).value().tree;
    std::cout << lbcert::count(orders).value() << " orders:\n";
    lbcert::for_each_order(orders, [&](const lbcert::List &order) {
        for (uint32_t grave : order) std::cout << ' ' << graves[grave];
        std::cout << '\n';
        return true;
    }).value();

    styles.push_back("glazed");
    finds.rows.push_back({2, 3});
    const lbcert::Result<lbcert::C1p> result = lbcert::c1p(finds);
    if (!result.ok()) {
        std::cerr << "seriation: " << result.error().what() << '\n';
        return 2;
    }
    const lbcert::C1p &answer = result.value();
    if (!answer.holds && lbcert::check(finds, answer).value()) {
        std::cout << "with glazed ware there is none, by family " << name(answer.tucker.family);
        std::cout << ':';
        for (uint32_t style : answer.tucker.rows) std::cout << ' ' << styles[style];
        std::cout << '\n';
    }
}
