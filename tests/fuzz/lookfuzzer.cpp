// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/check.h"
#include "grammar/rules/rebus.h"
#include "support/error.h"

#include <QCoreApplication>
#include <QRegularExpression>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Grammar;

/// A look is refused with a file and a line, or else it draws without fail. The input is look.yaml, and from "<svg" on, part.svg.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    static int argc = 0;
    static const auto *const application = new QCoreApplication(argc, nullptr);
    static const QRegularExpression place(uR"(^look/(look\.yaml|part\.svg):[1-9]\d*: .)"_s);
    Q_UNUSED(application)

    const QByteArray input(reinterpret_cast<const char *>(data), static_cast<qsizetype>(size));
    const QByteArray rules = input.left(input.indexOf("<svg") < 0 ? input.size() : input.indexOf("<svg"));
    std::optional<Rules::RuleSet> look;
    try {
        look.emplace(Rules::LookFiles(u"look"_s, {{u"look.yaml"_s, rules}, {u"part.svg"_s, input.sliced(rules.size())}}));
        checkStructure(*look);
        checkPinwheels(*look);
    } catch (const Error &error) {
        if (!place.match(error.message()).hasMatch()) {
            std::abort();
        }
        return 0;
    }
    constexpr int side = 32;
    std::array<std::uint32_t, std::size_t{side} * side> pixels = {};
    const Seed seed = hash(input.toStdString());
    const NameSeeds seeds = {.clan = seed, .family = seed + 1, .companion = seed + 2, .number = seed, .mark = seed};
    Rules::Rebus(*look, seeds, {.depth = mostDepth, .generators = seed | seed >> 9, .mutation = 2})
        .paint(pixels.data(), side, {.dark = true});
    return 0;
}
