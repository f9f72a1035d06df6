// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "benchmarks/measure.h"
#include "tests/harness/harness.h"

#include <QDir>
#include <QFile>

namespace Scenery::Bench
{

inline QString makeLargeFolder(const Testing::Profile &profile, int files)
{
    using namespace Qt::StringLiterals;
    const QStringList words = {u"report"_s, u"invoice"_s, u"track"_s, u"budget"_s, u"notes"_s, u"setup"_s, u"scan"_s};
    const QStringList endings = {u"docx"_s, u"xlsx"_s, u"txt"_s, u"cpp"_s, u"zip"_s};
    QDir().mkpath(profile.path(u"large"_s));
    for (int number = 0; number < files; ++number) {
        QFile file(profile.path(u"large/%1 %2.%3"_s.arg(words[number % words.size()]).arg(number).arg(endings[number % endings.size()])));
        if (file.open(QIODevice::WriteOnly)) {
            file.write("text");
        }
    }
    return profile.path(u"large"_s);
}

/// Reports the stock Dolphin's figure, and holds the ratio of ours to a limit.
inline void compare(const std::string &label, double stock, double ours, const std::string &unit, double limit)
{
    report(label + ", stock", stock, unit);
    reportAtMost(label + ", ratio", ours / stock, "x", limit);
}

}
