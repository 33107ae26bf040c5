#pragma once

#include "widgets/controls/panel.h"

namespace safet::ui {

/// One of the Live screen's panels. A tap lets it fill the screen, where it shows more.
class LivePanel : public Panel
{
    Q_OBJECT

public:
    virtual void setEnlarged(bool enlarged) = 0;
};

} // namespace safet::ui
