// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/offer.h"

#include "hosting/host.h"
#include "plugin/dolphin/messages.h"
#include "profile/activation/newcomer.h"
#include "support/programs.h"

#include <KLocalizedString>
#include <KMessageWidget>
#include <QAction>
#include <QBoxLayout>
#include <QPointer>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

void tellOutcome(KMessageWidget *message, const QString &problem)
{
    message->setMessageType(problem.isEmpty() ? KMessageWidget::Positive : KMessageWidget::Error);
    message->setText(problem.isEmpty() ? i18n("Scenery is on. You can change its look, or switch it off, in System Settings.")
                                       : i18n("Scenery could not be switched on: %1", problem));
}

/// In a process of its own, because it uses parts of KIO that Dolphin's other threads may not.
void acceptOffer(const QPointer<KMessageWidget> &message, const std::function<void()> &switchedOn)
{
    runScenery({u"enable"_s}, [message, switchedOn](const QString &problem) {
        switchedOn();
        if (message) {
            tellOutcome(message, problem);
        }
    });
}

void showOffer(QWidget *view, const std::function<void()> &switchedOn)
{
    KMessageWidget *message = showMessage(view, "sceneryOffer",
                                          i18n("Scenery can give files and folders icons of their own, also in file dialogs, on the "
                                               "desktop and in Kate. Its switch is in System Settings too."));
    if (!message) {
        return;
    }
    auto *accept = new QAction(QIcon::fromTheme(u"dialog-ok"_s), i18nc("@action:button", "Switch On"), message);
    accept->setObjectName("scenerySwitchOn");
    const auto onAccept = [message, switchedOn] {
        message->clearActions();
        acceptOffer(message, switchedOn);
    };
    // Queued, because the button that was pressed goes with its action.
    QObject::connect(accept, &QAction::triggered, message, onAccept, Qt::QueuedConnection);
    message->addAction(accept);
}

}

void offerToSwitchOn(QWidget *view, const std::function<void()> &switchedOn)
{
    static bool asked = false;
    const QPointer layout = qobject_cast<QBoxLayout *>(view->layout());
    if (!layout || std::exchange(asked, true)) {
        return;
    }
    runInBackground(u"/"_s, [=] {
        return [=, isDue = claimOffer()] {
            if (isDue && layout) {
                showOffer(layout->parentWidget(), switchedOn);
            }
        };
    });
}

}
