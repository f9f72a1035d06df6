// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/choose/lookdialog.h"

#include "profile/activation/newcomer.h"
#include "profile/activation/shellhook.h"
#include "profile/settings/settingsfile.h"
#include "widgets/controls.h"
#include "widgets/lookchooser.h"
#include "widgets/samplefolder.h"

#include <KLocalizedString>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QSlider>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Four columns and three rows of items for each look.
constexpr QSize leastLooks(780, 340);

}

LookDialog::LookDialog(const Location &folder)
    : m_folder(identifyFolder(folder))
    , m_notice(new Notice)
    , m_looks(new LookChooser)
{
    setWindowTitle(i18nc("@title:window", "Customize"));
    SettingsFile settings;
    m_looks->setObjectName("look");
    m_looks->setMinimumSize(leastLooks);
    m_looks->setLook(lookForNewcomer().value_or(settings.config().look()));

    auto *form = new QFormLayout;
    form->setFormAlignment(Qt::AlignHCenter);
    m_strength = addSlider(form, u"strength"_s, i18nc("@label:slider", "Backdrop strength:"), percentText);
    m_strength->setRange(settings.config().strengthItem()->minValue().toInt(), settings.config().strengthItem()->maxValue().toInt());
    m_strength->setValue(settings.config().strength());
    m_dialogs = addCheckBox(form, u"dialogs"_s, i18nc("@label", "Also show in:"),
                            i18nc("@option:check", "Open and Save dialogs, from the next login"));
    m_dialogs->setChecked(settings.config().dialogs());
    m_editor = addCheckBox(form, u"editor"_s, {}, i18nc("@option:check", "Kate"));
    m_editor->setChecked(settings.config().editor());
    m_hook = addHookBox(form, {}, i18nc("@option:check", "Konsole’s tabs"));
    for (QWidget *control : QWidgetList{m_looks, m_strength, m_dialogs, m_editor}) {
        control->setEnabled(!settings.isLocked(control->objectName()));
    }

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &LookDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &LookDialog::reject);
    auto *bottom = new QHBoxLayout;
    bottom->addWidget(new QLabel(i18nc("@info", "System Settings has these and more, under Scenery.")), 1);
    bottom->addWidget(buttons);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_notice);
    layout->addWidget(m_looks, 1);
    layout->addSpacing(fontMetrics().height() / 2);
    layout->addLayout(form);
    layout->addLayout(bottom);

    connect(m_strength, &QSlider::valueChanged, this, &LookDialog::showSamples);
    showSamples();
}

void LookDialog::showSamples()
{
    m_looks->showSamples([this](int look) {
        Settings settings = *currentSettings();
        settings.look = look;
        settings.strength = m_strength->value();
        return ownFolder(m_folder, settings);
    });
}

void LookDialog::accept()
{
    const auto save = [this] {
        // A locked value is left as it is.
        SettingsFile::change([this](SettingsFile &settings) {
            settings.config().setLook(m_looks->look());
            settings.config().setStrength(m_strength->value());
            settings.config().setDialogs(m_dialogs->isChecked());
            settings.config().setEditor(m_editor->isChecked());
        });
        if (m_hook->isEnabled()) {
            setShellHook(m_hook->isChecked());
        }
    };
    if (m_notice->attempt(save)) {
        QDialog::accept();
    }
}

}
