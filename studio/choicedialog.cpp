// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/choicedialog.h"

#include "support/bytes.h"
#include "widgets/controls.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace Scenery
{

void askForChoices(QWidget *parent, const QString &title, const QList<DialogChoice> &choices,
                   const std::function<void(const QList<int> &)> &chosen)
{
    auto *dialog = new QDialog(parent);
    dialog->setObjectName("choices");
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto *form = new QFormLayout(dialog);
    QList<QComboBox *> boxes;
    for (const DialogChoice &choice : choices) {
        boxes.append(addComboBox(form, choice.name, choice.label, choice.items));
        boxes.last()->setCurrentIndex(choice.current);
    }
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, parent, [boxes, chosen] {
        QList<int> picked;
        for (const QComboBox *box : boxes) {
            picked.append(box->currentIndex());
        }
        chosen(picked);
    });
    dialog->open();
}

QStringList variableItems(const QStringList &variables, const QString &none)
{
    QStringList items = none.isEmpty() ? QStringList() : QStringList{none};
    for (const QString &variable : variables) {
        items.append(printable(variable));
    }
    return items;
}

}
