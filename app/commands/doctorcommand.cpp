// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/checks.h"
#include "app/commands/commands.h"
#include "commandline/console.h"
#include "profile/store/store.h"
#include "support/error.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

void runDoctor(const Arguments &arguments)
{
    arguments.positional(0, 0);
    if (arguments.has("repair")) {
        repairStoreIfDamaged();
    }
    constexpr int indent = 9;
    const QStringList verdicts = {i18nc("verdict of a check", "ok"), i18nc("verdict of a check", "note"),
                                  i18nc("verdict of a check", "PROBLEM")};
    const QList<Finding> findings = examineInstallation();
    for (const Finding &finding : findings) {
        print(verdicts[static_cast<int>(finding.verdict)].leftJustified(indent) + finding.text);
        if (!finding.remedy.isEmpty()) {
            print(QString(indent, u' ') + finding.remedy);
        }
    }
    if (const auto problems = std::ranges::count(findings, Finding::Verdict::Problem, &Finding::verdict)) {
        throw Error(i18np("one problem was found", "%1 problems were found", problems));
    }
}

}

Command doctorCommand()
{
    return {i18n("Check the installation, and say how to mend what is wrong."),
            u"[--repair]"_s,
            {{u"repair"_s, i18n("First repair the store, if it is damaged.")}},
            Command::Needs::Nothing,
            runDoctor};
}

}
