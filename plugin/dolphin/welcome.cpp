// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/welcome.h"

#include "plugin/dolphin/messages.h"
#include "support/programs.h"
#include "widgets/parentwindow.h"

#include <KLocalizedString>
#include <KMessageWidget>
#include <QAction>
#include <QPointer>

using namespace Qt::StringLiterals;

namespace Scenery
{

void welcome(QWidget *view, const std::function<QUrl()> &folder)
{
    const QPointer message = showMessage(view, "sceneryWelcome",
                                         i18n("Scenery has given each file an icon that grows from its name, and each folder a backdrop of "
                                              "its own. They stay the same, so that you will know your files and places at a glance."));
    if (!message) {
        return;
    }
    const auto tellIfFailed = [message](const QString &problem) {
        if (message && !problem.isEmpty()) {
            message->setMessageType(KMessageWidget::Error);
            message->setText(problem);
        }
        return message && problem.isEmpty();
    };
    const auto add = [&](const char *name, const char *icon, const QString &text, const std::function<void()> &act) {
        auto *action = new QAction(QIcon::fromTheme(QLatin1StringView(icon)), text, message);
        action->setObjectName(name);
        QObject::connect(action, &QAction::triggered, message, act);
        message->addAction(action);
    };

    add("sceneryKeep", "dialog-ok", i18nc("@action:button", "Keep"), [message] { message->animatedHide(); });
    add("sceneryCustomize", "configure", i18nc("@action:button", "Customize…"), [=] {
        withParentArguments(view, [=, place = folder().toString(QUrl::FullyEncoded | QUrl::RemoveUserInfo)](const QStringList &parent) {
            if (tellIfFailed(launchScenery(QStringList{u"choose"_s, u"look"_s, place} + parent))) {
                message->animatedHide();
            }
        });
    });
    add("sceneryTurnOff", "dialog-cancel", i18nc("@action:button", "Turn Off"), [=] {
        runScenery({u"disable"_s}, [=](const QString &problem) {
            if (tellIfFailed(problem)) {
                message->clearActions();
                message->setText(i18n("Scenery is off. Its switch is in System Settings."));
            }
        });
    });
}

}
